-- Connects Neovim 0.7 or later to `splc --lsp`. Copy it to ~/.config/nvim/plugin/.

-- The repository that holds the file, or else its folder.
local function project_of(file)
  local folder = vim.fn.fnamemodify(file, ":p:h")
  local git = vim.fn.finddir(".git", vim.fn.escape(folder, " ,") .. ";")
  return git ~= "" and vim.fn.fnamemodify(git, ":p:h:h") or folder
end

local client -- of Neovim before 0.8, which has no vim.lsp.start to share one among buffers

vim.api.nvim_create_autocmd("FileType", {
  pattern = "spl",
  callback = function(event)
    local config = { name = "splc", cmd = { "splc", "--lsp" }, root_dir = project_of(event.file) }
    if vim.lsp.start then
      vim.lsp.start(config)
    else
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(0, client)
      vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
      vim.bo.tagfunc = "v:lua.vim.lsp.tagfunc"
    end
  end,
})
