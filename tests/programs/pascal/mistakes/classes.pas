type
  Shape = class // error: not-supported classes
    procedure draw; virtual;
  end;
procedure Shape.draw; begin end;
begin
end.
