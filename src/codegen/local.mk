libsplc_a_SOURCES += src/codegen/ir.c src/codegen/ir.h
include src/codegen/lower/local.mk
