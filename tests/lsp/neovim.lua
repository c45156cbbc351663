-- Edits the files that neovim.test has made, as a user would, and exits with 1 if a step fails.

local function expect(found, wanted)
  assert(vim.deep_equal(found, wanted), vim.inspect(found) .. " is not " .. vim.inspect(wanted))
end

local function wait_for(what, condition)
  assert(vim.wait(30000, condition, 10), "timed out waiting for " .. what)
end

local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local answers = assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 30000))
  local _, answer = next(answers)
  return assert(answer.result, vim.inspect(answer))
end

local function go_to(text)
  assert(vim.fn.search("\\V" .. text, "cw") > 0, text)
end

local function highlight_at(text)
  go_to(text)
  return vim.fn.synIDattr(vim.fn.synID(vim.fn.line("."), vim.fn.col("."), 1), "name")
end

local function session()
  local editors = vim.env.SPL_ROOT .. "/editors"
  vim.opt.runtimepath:prepend(editors .. "/vim")
  vim.cmd("runtime ftdetect/spl.vim")
  dofile(editors .. "/neovim/spl.lua")

  vim.cmd("edit code.ssm")
  expect({ highlight_at("add:"), highlight_at("add\\$") }, { "ssmLabel", "ssmInstruction" })
  vim.cmd("edit main.spl")
  local main = vim.api.nvim_get_current_buf()
  expect({ highlight_at("🥛"), highlight_at("True") }, { "splString", "splConstant" })

  wait_for("the type error", function() return #vim.diagnostic.get(0) == 1 end)
  expect(vim.diagnostic.get(0)[1].col, vim.fn.col(".") - 1)
  vim.cmd("normal! cw21")
  wait_for("the correction", function() return #vim.diagnostic.get(0) == 0 end)

  go_to("double")
  expect(ask("hover").contents.value, "```spl\ndouble (n) :: Int -> Int\n```\n\nTwice as much.")
  expect(ask("completion")[2].label, "double")
  vim.lsp.buf.definition()
  wait_for("the jump", function() return vim.fn.expand("%:t") == "lib.spl" end)
  expect(vim.fn.expand("<cword>"), "double")

  vim.lsp.buf.rename("twice")
  wait_for("the new name", function() return vim.fn.getline(2):find("twice") ~= nil end)
  vim.api.nvim_set_current_buf(main)
  vim.lsp.util.apply_text_edits(ask("formatting"), main, "utf-16")
  vim.cmd("silent wall")
end

local passed, problem = xpcall(session, debug.traceback)
io.stderr:write(problem or "")
vim.cmd(passed and "qall!" or "cquit")
