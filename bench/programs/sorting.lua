-- The twin of sorting.spl.

local seed = 42

local function random()
    seed = (seed * 1103 + 12345) % 1000003
    return seed
end

local function mix(sum, n) return (sum * 31 + n) % 1000003 end

local numbers = {}
for i = 1, 400000 do numbers[i] = random() end
table.sort(numbers)
local sum = 0
for _, n in ipairs(numbers) do sum = mix(sum, n) end
print(sum)

local records = {}
for i = 1, 200000 do records[i] = { random(), i - 1 } end
table.sort(records, function(a, b) return a[1] < b[1] end)
sum = 0
for _, record in ipairs(records) do sum = mix(sum, record[1]) end
print(sum)
