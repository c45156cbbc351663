-- The twin of arrays.spl.

local function count_primes(limit)
    local is_composite = {}
    for n = 1, limit do is_composite[n] = false end
    local count = 0
    for n = 2, limit do
        if not is_composite[n] then
            count = count + 1
            for multiple = n + n, limit, n do is_composite[multiple] = true end
        end
    end
    return count
end

local function new_matrix(size, step)
    local rows = {}
    for i = 1, size do
        local row = {}
        for j = 1, size do row[j] = ((i - 1) * step + j - 1) % 10 end
        rows[i] = row
    end
    return rows
end

local function multiply(size, left, right, product)
    for i = 1, size do
        local row = left[i]
        for j = 1, size do
            local sum = 0
            for k = 1, size do sum = sum + row[k] * right[k][j] end
            product[i][j] = sum
        end
    end
end

print(count_primes(3000000))
local size = 300
local product = new_matrix(size, 0)
multiply(size, new_matrix(size, 3), new_matrix(size, 7), product)
local trace = 0
for i = 1, size do trace = trace + product[i][i] end
print(trace)
