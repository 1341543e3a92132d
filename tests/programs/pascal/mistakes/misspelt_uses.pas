program screen;
use crt;  // error: misspelt-keyword `uses`
begin
  clrscr
end.
