{$mode objfpc}{$H+}
var a: array(.1..2.) of integer;
begin
  { comments { of one kind } nest }
  (* and the other closer } means nothing *)
  a(.1.) := 1;
  {$define LOUD}
  {$ifdef LOUD} writeln('loud'); {$else} writeln('quiet'); {$endif}
  {$ifndef FPC} this is not Pascal {$endif}
  writeln(a[1])
end.
Text after the final dot isn't read.
// expect: loud
// expect: 1
