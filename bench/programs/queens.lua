-- The twin of queens.spl.

local function is_safe(column, row, placed)
    for distance = 1, row do
        local other = placed[row + 1 - distance]
        if other == column or other - column == distance or column - other == distance then
            return false
        end
    end
    return true
end

local function solutions(size, row, placed)
    if row == size then return 1 end
    local count = 0
    for column = 0, size - 1 do
        if is_safe(column, row, placed) then
            placed[row + 1] = column
            count = count + solutions(size, row + 1, placed)
        end
    end
    return count
end

print(solutions(11, 0, {}))
