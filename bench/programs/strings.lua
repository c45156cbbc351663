-- The twin of strings.spl.

local zero = ("0"):byte()
local palindromes = 0
local digit_sum = 0
for first = 0, 600000 - 1, 100 do
    local parts = {}
    for n = first, first + 99 do parts[#parts + 1] = tostring(n) end
    local line = table.concat(parts, ",")
    for field in line:gmatch("[^,]+") do
        if field == field:reverse() then palindromes = palindromes + 1 end
        for i = 1, #field do digit_sum = digit_sum + field:byte(i) - zero end
    end
end
print(palindromes)
print(digit_sum)
