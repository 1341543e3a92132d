begin
  asm // error: not-supported inline assembler
    mov ax, 1
  end
end.
