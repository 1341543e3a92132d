{ Six bodies that attract each other, as an array of records. }
program Bodies;
const
  Count = 6;
type
  Body = record
    x, y, z, vx, vy, vz, mass: real
  end;
var
  sky: array[1..Count] of Body;
  i: integer;

procedure Advance(dt: real);
var
  i, j: integer;
  dx, dy, dz, squared, pull: real;
begin
  for i := 1 to Count - 1 do
    for j := i + 1 to Count do
    begin
      dx := sky[i].x - sky[j].x;
      dy := sky[i].y - sky[j].y;
      dz := sky[i].z - sky[j].z;
      squared := dx * dx + dy * dy + dz * dz;
      pull := dt / (squared * sqrt(squared));
      sky[i].vx := sky[i].vx - dx * sky[j].mass * pull;
      sky[i].vy := sky[i].vy - dy * sky[j].mass * pull;
      sky[i].vz := sky[i].vz - dz * sky[j].mass * pull;
      sky[j].vx := sky[j].vx + dx * sky[i].mass * pull;
      sky[j].vy := sky[j].vy + dy * sky[i].mass * pull;
      sky[j].vz := sky[j].vz + dz * sky[i].mass * pull
    end;
  for i := 1 to Count do
    with sky[i] do
    begin
      x := x + dt * vx;
      y := y + dt * vy;
      z := z + dt * vz
    end
end;

begin
  for i := 1 to Count do
    with sky[i] do
    begin
      x := (i - 1) * (i - 1); y := 0; z := (i - 1) / 16;
      vx := 0; vz := 0;
      if i = 1 then begin vy := 0; mass := 1 end else begin vy := 1 / (i - 1); mass := 1 / 65536 end
    end;
  for i := 1 to 2500000 do Advance(1 / 1024);
  for i := 2 to Count do writeln(sky[i].x:0:3, ' ', sky[i].y:0:3)
end.
