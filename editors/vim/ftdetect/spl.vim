" Recognises &SPL and SSM assembly by their extensions.
autocmd BufRead,BufNewFile *.spl setlocal filetype=spl
autocmd BufRead,BufNewFile *.ssm setlocal filetype=ssm
