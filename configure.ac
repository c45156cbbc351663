# Finds a C11 compiler, and Check for the unit tests.
AC_PREREQ([2.69])
AC_INIT([splc], [1.0.0])
AC_CONFIG_SRCDIR([src/base/arena.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_AWK

AC_ARG_WITH([check], [AS_HELP_STRING([--without-check], [leave out the unit tests])])

# Asked of pkg-config directly, so that generating this script needs none of its macros.
AC_MSG_CHECKING([for Check])
have_check=no
if test "$with_check" != no && CHECK_LIBS=`pkg-config --libs check 2>/dev/null`; then
    CHECK_CFLAGS=`pkg-config --cflags check`
    have_check=yes
fi
AC_MSG_RESULT([$have_check])
AC_SUBST([CHECK_CFLAGS])
AC_SUBST([CHECK_LIBS])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
