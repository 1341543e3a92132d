program main;
{$I helpers.inc} // error: not-supported `$include`
begin
  helper; another
end.
