" Comments, the formatter's indentation, and :make with splc's messages in the quickfix list.
if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal commentstring=//\ %s comments=s1:/*,mb:*,ex:*/,:///,://
setlocal expandtab shiftwidth=4 softtabstop=4 smartindent
setlocal makeprg=splc\ --check\ %:S errorformat=%f:%l:%c:\ %t%*[a-z]:\ %m

let b:undo_ftplugin = 'setlocal commentstring< comments< expandtab< shiftwidth< softtabstop<'
      \ . ' smartindent< makeprg< errorformat<'
