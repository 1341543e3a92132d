begin
  write 'hello' // error: unexpected-token expected `(`
end.
