-- The twin of loops.spl.

local function count_primes(below)
    local count = 0
    for n = 2, below - 1 do
        local divisor = 2
        while divisor * divisor <= n and n % divisor ~= 0 do divisor = divisor + 1 end
        if divisor * divisor > n then count = count + 1 end
    end
    return count
end

local function count_coprimes(limit)
    local count = 0
    for i = 1, limit do
        for j = 1, limit do
            local a, b = i, j
            while b ~= 0 do a, b = b, a % b end
            if a == 1 then count = count + 1 end
        end
    end
    return count
end

local function checksum(rounds)
    local sum = 0
    for i = 1, rounds do sum = (sum * 31 + i) % 1000003 end
    return sum
end

print(count_primes(300000))
print(count_coprimes(1200))
print(checksum(10000000))
