# Builds the library that the files of `jcert explain --format coq` import.
COQC ?= coqc
COQDEP ?= coqdep

sources := $(wildcard *.v)

all: $(sources:.v=.vo)

# Coquelicot's coercions overlap, and Modulus.v declares its notations again, with scopes.
%.vo: %.v
	$(COQC) -q -noglob -Q . JCert -w -ambiguous-paths,-notation-overridden $<

.depend: $(sources)
	$(COQDEP) -Q . JCert $^ > $@.new && mv $@.new $@

clean:
	rm -f *.vo *.vok *.vos *.glob .*.aux .*.cache .depend

.PHONY: all clean
ifneq ($(MAKECMDGOALS),clean)
include .depend
endif
