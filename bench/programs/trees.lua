-- The twin of trees.spl.

local function build(depth)
    if depth == 0 then return false end
    return { build(depth - 1), build(depth - 1) }
end

local function size(tree)
    if not tree then return 0 end
    return 1 + size(tree[1]) + size(tree[2])
end

local lasting = build(19)
for depth = 4, 16, 4 do
    local nodes = 0
    while nodes < 700000 do nodes = nodes + size(build(depth)) end
    print(nodes)
end
print(size(lasting))
