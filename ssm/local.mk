libssm_a_SOURCES += \
    ssm/capture.c ssm/capture.h \
    ssm/dialect.h \
    ssm/instruction.c ssm/instruction.h \
    ssm/run.c ssm/run.h \
    ssm/runner.c ssm/runner.h \
    ssm/assembler/assembler.c ssm/assembler/assembler.h \
    ssm/assembler/assembly.h \
    ssm/assembler/complaint.c ssm/assembler/complaint.h \
    ssm/assembler/scanner.c ssm/assembler/scanner.h \
    ssm/debugger/debugger.c ssm/debugger/debugger.h \
    ssm/debugger/expression.c ssm/debugger/expression.h \
    ssm/debugger/history.c ssm/debugger/history.h \
    ssm/debugger/motion.c ssm/debugger/motion.h \
    ssm/debugger/recorder.c ssm/debugger/recorder.h \
    ssm/debugger/session.c ssm/debugger/session.h \
    ssm/debugger/trigger.c ssm/debugger/trigger.h \
    ssm/debugger/view.c ssm/debugger/view.h \
    ssm/engine/actions.h \
    ssm/engine/block.c ssm/engine/block.h \
    ssm/engine/code.h \
    ssm/engine/code_map.c ssm/engine/code_map.h \
    ssm/engine/decoder.c ssm/engine/decoder.h \
    ssm/engine/engine.c ssm/engine/engine.h \
    ssm/engine/fusions.h \
    ssm/engine/handlers.c ssm/engine/handlers.h \
    ssm/engine/plan.c ssm/engine/plan.h \
    ssm/inspect/backtrace.c ssm/inspect/backtrace.h \
    ssm/inspect/debug_comment.c ssm/inspect/debug_comment.h \
    ssm/inspect/debug_info.c ssm/inspect/debug_info.h \
    ssm/inspect/frame.c ssm/inspect/frame.h \
    ssm/inspect/listing.c ssm/inspect/listing.h \
    ssm/inspect/profile.c ssm/inspect/profile.h \
    ssm/inspect/report.c ssm/inspect/report.h \
    ssm/machine/arithmetic.h \
    ssm/machine/files.c ssm/machine/files.h \
    ssm/machine/input.c ssm/machine/input.h \
    ssm/machine/java.c ssm/machine/java.h \
    ssm/machine/layout.c ssm/machine/layout.h \
    ssm/machine/machine.c ssm/machine/machine.h \
    ssm/machine/stepper.c ssm/machine/stepper.h \
    ssm/machine/trap.c ssm/machine/trap.h

bin_PROGRAMS += ssm-run
ssm_run_SOURCES = ssm/main.c
ssm_run_LDADD = libssm.a libbase.a
dist_man_MANS += man/ssm-run.1

TESTS += tests/machine/command.test
EXTRA_DIST += tests/machine/command.test tests/machine/compare-with-jars

if HAVE_CHECK
SSM_TESTS = \
    tests/unit/assembler_test tests/unit/debugger_test tests/unit/engine_test \
    tests/unit/machine_test tests/unit/report_test
check_PROGRAMS += $(SSM_TESTS)
TESTS += $(SSM_TESTS)
SSM_TEST_SUPPORT = tests/unit/assembly_case.h tests/unit/fixture.h $(UNIT_MAIN)

tests_unit_assembler_test_SOURCES = tests/unit/assembler_test.c $(SSM_TEST_SUPPORT)
tests_unit_assembler_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_assembler_test_LDADD = libssm.a libbase.a $(CHECK_LIBS)

tests_unit_debugger_test_SOURCES = tests/unit/debugger_test.c $(SSM_TEST_SUPPORT)
tests_unit_debugger_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_debugger_test_LDADD = libssm.a libbase.a $(CHECK_LIBS)

tests_unit_engine_test_SOURCES = \
    tests/unit/engine_test.c tests/unit/random_code.c tests/unit/random_code.h $(SSM_TEST_SUPPORT)
tests_unit_engine_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_engine_test_LDADD = libssm.a libbase.a $(CHECK_LIBS)

tests_unit_machine_test_SOURCES = tests/unit/machine_test.c $(SSM_TEST_SUPPORT)
tests_unit_machine_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_machine_test_LDADD = libssm.a libbase.a $(CHECK_LIBS)

tests_unit_report_test_SOURCES = tests/unit/report_test.c $(SSM_TEST_SUPPORT)
tests_unit_report_test_CPPFLAGS = $(AM_CPPFLAGS) $(CHECK_CFLAGS)
tests_unit_report_test_LDADD = libssm.a libbase.a $(CHECK_LIBS)
endif
