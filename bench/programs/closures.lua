-- The twin of closures.spl.

local function build(depth, n)
    if depth == 0 and n % 3 == 0 then return { kind = "variable" } end
    if depth == 0 then return { kind = "number", value = n % 10 } end
    if n % 2 == 0 then
        return { kind = "add", a = build(depth - 1, n + 1), b = build(depth - 1, n + 4) }
    end
    return { kind = "multiply", a = build(depth - 1, n + 3), b = build(depth - 1, n + 2) }
end

local function evaluate(expression, x)
    local kind = expression.kind
    if kind == "number" then
        return expression.value
    elseif kind == "variable" then
        return x
    elseif kind == "add" then
        return (evaluate(expression.a, x) + evaluate(expression.b, x)) % 10007
    end
    return evaluate(expression.a, x) * evaluate(expression.b, x) % 10007
end

local function compile(expression)
    local kind = expression.kind
    if kind == "number" then
        local n = expression.value
        return function() return n end
    elseif kind == "variable" then
        return function(x) return x end
    end
    local left, right = compile(expression.a), compile(expression.b)
    if kind == "add" then
        return function(x) return (left(x) + right(x)) % 10007 end
    end
    return function(x) return left(x) * right(x) % 10007 end
end

local expression = build(9, 0)
local walked, called = 0, 0
for round = 0, 600 - 1 do
    local compiled = compile(expression)
    for x = round, round + 4 do
        walked = walked + evaluate(expression, x)
        called = called + compiled(x + 1)
    end
end
print(walked)
print(called)
