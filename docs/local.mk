# The manual and the completion, as they are installed.

dist_man_MANS += man/splc.1

completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = completion/splc completion/ssm-run

# Patterns for the shell, so that a new page needs no entry. The files keep their folders, and with
# that the links between them.
MANUAL = README.md docs/*.md examples/*.spl
MANUAL_FOLDERS = '$(DESTDIR)$(docdir)/docs' '$(DESTDIR)$(docdir)/examples' '$(DESTDIR)$(docdir)'
EXTRA_DIST += README.md docs examples

install-data-local:
	$(MKDIR_P) $(MANUAL_FOLDERS)
	for file in `cd $(srcdir) && echo $(MANUAL)`; do \
	    $(INSTALL_DATA) $(srcdir)/$$file '$(DESTDIR)$(docdir)'/$$file || exit; \
	done

# A folder stays if someone else has put a file in it.
uninstall-local:
	for file in `cd $(srcdir) && echo $(MANUAL)`; do rm -f '$(DESTDIR)$(docdir)'/$$file; done
	rmdir $(MANUAL_FOLDERS) 2>/dev/null || true

# The installed programs need nothing from the sources.
installcheck-local:
	cd / && '$(DESTDIR)$(bindir)/splc' '$(DESTDIR)$(docdir)/examples/hello.spl' | \
	    '$(DESTDIR)$(bindir)/ssm-run' - | grep 'Hello, world!'
