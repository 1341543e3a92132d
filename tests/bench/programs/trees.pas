{ Pointers: search trees that are built with new, walked, and given back with dispose. }
program Trees;
type
  Link = ^Node;
  Node = record
    key: integer;
    left, right: Link
  end;
var
  root: Link;
  seed: int64;
  pass, i, heights: integer;

procedure Insert(var tree: Link; key: integer);
begin
  if tree = nil then
  begin
    new(tree);
    tree^.key := key;
    tree^.left := nil;
    tree^.right := nil
  end
  else if key < tree^.key then Insert(tree^.left, key)
  else Insert(tree^.right, key)
end;

function Complete(depth: integer): Link;
begin
  new(Result);
  Result^.key := depth;
  Result^.left := nil;
  Result^.right := nil;
  if depth > 0 then
  begin
    Result^.left := Complete(depth - 1);
    Result^.right := Complete(depth - 1)
  end
end;

function Height(tree: Link): integer;
var
  left, right: integer;
begin
  if tree = nil then exit(0);
  left := Height(tree^.left);
  right := Height(tree^.right);
  if left > right then Height := left + 1 else Height := right + 1
end;

procedure Release(tree: Link);
begin
  if tree = nil then exit;
  Release(tree^.left);
  Release(tree^.right);
  dispose(tree)
end;

begin
  seed := 7;
  heights := 0;
  for pass := 1 to 60 do
  begin
    root := nil;
    for i := 1 to 20000 do
    begin
      seed := seed * 48271 mod 2147483647;
      Insert(root, seed)
    end;
    heights := heights + Height(root);
    Release(root);
    root := Complete(15);
    heights := heights + Height(root);
    Release(root)
  end;
  writeln(heights)
end.
