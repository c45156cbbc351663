libssm_a_SOURCES += ssm/instruction.c ssm/instruction.h
