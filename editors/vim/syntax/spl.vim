" Highlights &SPL.
if exists('b:current_syntax')
  finish
endif

syntax keyword splConditional if else
syntax keyword splRepeat while
syntax keyword splStatement return new delete
syntax keyword splDeclaration var class
syntax keyword splType Int Bool Char Void
syntax keyword splConstant True False null
syntax match splInclude /#include\>/

syntax match splType /\<[[:upper:]]\k*/
syntax match splField /\.\@1<=\%(hd\|tl\|fst\|snd\)\>/
let s:built_ins = 'print println isEmpty length malloc newArray free'
      \ . ' readLine readChar readInt eof exit fail'
execute 'syntax match splBuiltIn /\%(\.\|->\)\@2<!\<\%('
      \ . join(split(s:built_ins), '\|') . '\)\ze\s*(/'

" These four words are not reserved, and are keywords only where a name could not stand.
syntax match splStatement /\.\@1<!\<\%(break\|continue\)\ze\s*;/
syntax match splConditional /\.\@1<!\<match\ze\s*(.*)\s*\%({\|\/\/\|$\)/
syntax match splDeclaration /\<enum\ze\s\+[[:upper:]]/

syntax match splNumber /\<\%(0[xX]\x\+\|\d\+\)\>/
syntax match splBadEscape /\\./ contained
syntax match splEscape /\\\%([nrt0\\'"]\|u{\x\+}\)/ contained
syntax region splString start=/"/ end=/"\|$/ contains=splEscape,splBadEscape
syntax region splCharacter start=/'/ end=/'\|$/ contains=splEscape,splBadEscape

syntax match splComment /\/\/.*/ contains=@Spell
syntax region splComment start=/\/\*/ end=/\*\// contains=@Spell
syntax match splDoc /\/\/\/\/\@!.*/ contains=@Spell
syntax region splDoc start=/\/\*\*[*/]\@!/ end=/\*\// contains=@Spell
syntax sync minlines=200

highlight default link splConditional Conditional
highlight default link splRepeat Repeat
highlight default link splStatement Statement
highlight default link splDeclaration Keyword
highlight default link splType Type
highlight default link splConstant Constant
highlight default link splInclude Include
highlight default link splField Identifier
highlight default link splBuiltIn Function
highlight default link splNumber Number
highlight default link splEscape SpecialChar
highlight default link splBadEscape Error
highlight default link splString String
highlight default link splCharacter Character
highlight default link splComment Comment
highlight default link splDoc SpecialComment

let b:current_syntax = 'spl'
