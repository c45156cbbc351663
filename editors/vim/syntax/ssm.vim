" Highlights assembly for the Simple Stack Machine.
if exists('b:current_syntax')
  finish
endif

" A word may hold dashes, and most characters beyond ASCII.
syntax iskeyword @,48-57,_,-,160-255

" Mnemonics are not reserved: `add` is one only at the start of a line or after a label.
syntax match ssmFirstWord /^\s*\zs\k\+/ contains=ssmInstruction
syntax match ssmAfterLabel /\k\+/ contained contains=ssmInstruction
syntax match ssmLabel /^\s*\zs\%(\k\+\|"[^"]*"\)\s*:/ nextgroup=ssmAfterLabel skipwhite

syntax case ignore
syntax keyword ssmInstruction contained add ajs and bra brf brt bsr div eq ge gt halt jsr lda ldaa
syntax keyword ssmInstruction contained ldc ldh ldl ldla ldma ldmh ldml ldms ldr ldrr lds ldsa le
syntax keyword ssmInstruction contained link lsl lsr lt mod mul ne neg nop not or ret rol ror sta
syntax keyword ssmInstruction contained sth stl stma stmh stml stms str sts sub swp swpr swprr
syntax keyword ssmInstruction contained trap unlink xor annote
syntax case match

syntax match ssmRegister /\<\%(PC\|SP\|MP\|HP\|RR\|R[0-7]\)\>\%(\s*:\)\@!/
syntax match ssmNumber /\<-\=\%(0x\x\+\|\d\+\)\>\%(\s*:\)\@!/
syntax match ssmString /"[^"]*"\%(\s*:\)\@!/
syntax match ssmComment /\%(;\|\/\/\).*/ contains=@Spell
syntax match ssmDebugComment /;@.*/

highlight default link ssmInstruction Statement
highlight default link ssmLabel Function
highlight default link ssmRegister Identifier
highlight default link ssmNumber Number
highlight default link ssmString String
highlight default link ssmComment Comment
highlight default link ssmDebugComment SpecialComment

let b:current_syntax = 'ssm'
