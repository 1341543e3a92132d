// options: --dialect iso
program declarations(output, data); // error: unknown-name
const one = 1;
function nothing: integer; // error: result-never-set
begin end;
procedure shadow;
const two = one; one = 2; // error: used-before-declaration
begin end;
begin
end.
