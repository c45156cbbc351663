-- The twin of objects.spl.

local Account = {}
Account.__index = Account

function Account.open(balance)
    return setmetatable({ balance = balance, payments = 0 }, Account)
end

function Account:deposit(amount)
    self.balance = (self.balance + amount) % 1000003
    self.payments = self.payments + 1
end

function Account:worth() return self.balance + self.payments end

local slot_count = 1000
local slots = {}
for i = 1, slot_count do slots[i] = Account.open(i - 1) end

local total = 0
for i = 0, 3000000 - 1 do
    local account = slots[i * 7 % slot_count + 1]
    account:deposit(i % 100)
    total = (total + account:worth()) % 1000003
    if i % 3 == 0 then
        slots[i % slot_count + 1] = account
    else
        slots[i * 13 % slot_count + 1] = Account.open(total)
    end
end
print(total)
