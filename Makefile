# GNU make. The README lists the targets.
VERSION := 1.2.0

PREFIX ?= /usr/local
BUILD := build
# -g1 keeps what a backtrace needs, and compiles faster than -g.
CFLAGS ?= -O2 -g1
# An assertion must never stop a lesson. `make NDEBUG=` keeps them, in a BUILD folder of its own.
NDEBUG := -DNDEBUG
# `make PIXELS=no` builds as if Cairo, libpng and libsixel were missing.
PIXELS := yes

# All cores are used unless `make JOBS=N` or `make -jN` says otherwise.
JOBS := $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(JOBS)
endif
JOBS_IN_FORCE = $(or $(patsubst -j%,%,$(lastword $(filter -j%,$(MAKEFLAGS)))),$(JOBS))
# These would spoil a goal that ran beside them.
ifneq ($(filter clean format,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

# A recipe that starts with $(call SAY,WORD,FILE) prints one short line, or its command under `make V=1`.
ifeq ($(V),1)
SAY =
else ifneq ($(findstring s,$(filter-out -%,$(firstword $(MAKEFLAGS)))),)
SAY = @
else
SAY = @echo '  $(1) $(2)' &&
endif

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wformat=2 -Wwrite-strings -Wundef -Wvla
# Asked for once, by the first recipe that needs them, so that they see what `make deps` has installed.
SYSTEM_FLAGS = $(eval SYSTEM_FLAGS := $$(shell sh src/deps.sh cflags))$(SYSTEM_FLAGS)
SYSTEM_LIBRARIES = $(eval SYSTEM_LIBRARIES := $$(shell sh src/deps.sh libs))$(SYSTEM_LIBRARIES)
# Hidden, so that no function of ours can take the place of a library's own.
COMPILE = $(call SAY,compile,$<) $(CC) -std=c11 -pthread -fno-math-errno -fvisibility=hidden \
	$(WARNINGS) $(NDEBUG) -Iinclude -DHFLOOR_VERSION='"$(VERSION)"' $(SYSTEM_FLAGS) $(CPPFLAGS) $(CFLAGS) \
	$(if $(filter src/math/%,$<),,$(COVERAGE))
LINK = $(call SAY,link,$@) $(CC) -pthread $(CFLAGS) $(LDFLAGS)
LIBRARIES = $(SYSTEM_LIBRARIES) $(LDLIBS)
DEPS = CC='$(CC)' CPPFLAGS='$(CPPFLAGS) $(CFLAGS)' LDFLAGS='$(LDFLAGS)' sh src/deps.sh

SOURCES := $(wildcard src/*/*.c src/*/*/*.c)
ASSETS := $(sort $(wildcard help/*.md help/lessons/*.hf src/paper/statements/*.txt src/output/deck/*))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/assets.o
# The unit tests link these ahead of the library, so they always have the navigator's assertions.
CHECKED := $(patsubst %.c,$(BUILD)/checked/%.o,$(wildcard src/state/*.c))
# Only these differ in a build without pixels.
PIXEL_OBJECTS := $(patsubst %,$(BUILD)/src/output/%.o,cairo_pen fonts graphics)
# Only those that SUITES asks for are built.
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard $(patsubst %,tests/%.c, \
	$(filter unit/%,$(patsubst unit,unit/test_*,$(or $(SUITES),unit))))))
C_FILES := $(wildcard src/*.c tests/*/*.c) $(SOURCES)
HEADERS := $(wildcard include/hfloor/*/*.h include/hfloor/*/*/*.h tests/*/*.h)
SCRIPTS := $(wildcard src/*.sh .ci/run tests/run tests/*.sh tests/*/*.sh help/*.bash)

.PHONY: all run deps check-deps test test-sanitized prove bench screenshot fuzz lint lint-quickly format \
	install uninstall dist clean always
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/hfloor

run: $(BUILD)/hfloor
	@$(BUILD)/hfloor

# For the tests alone: one drives Chromium, and the other reads GIFT.
NODE_TOOLS := puppeteer-core@23.11.1 gift-pegjs@1.0.2

# `make deps run` needs no test tools; `make deps` alone gets them too.
deps:
	@$(DEPS) install build $(if $(filter yes,$(PIXELS)),pixels fonts) \
		$(if $(filter run all install,$(MAKECMDGOALS)),$(filter test,$(MAKECMDGOALS)),test) $(EXTRA)
	$(if $(filter browser,$(EXTRA)),npm install --silent --no-audit --no-fund --ignore-scripts \
		--prefix build/node $(NODE_TOOLS))

check-deps: $(BUILD)/deps.checked
	@$(if $(filter test,$(MAKECMDGOALS)),$(DEPS) check test)

# Trying each library takes a second, so that is done again only when the list changes.
$(BUILD)/deps.checked: src/deps.sh | $(filter deps,$(MAKECMDGOALS))
	@$(DEPS) check build
	@mkdir -p $(@D) && touch $@

$(BUILD)/hfloor: $(BUILD)/src/main.o $(BUILD)/libhfloor.a
	$(LINK) -o $@ $^ $(LIBRARIES)

$(BUILD)/libhfloor.a: $(OBJECTS)
	@rm -f $@
	@$(AR) rcs $@ $^

$(BUILD)/%.o: %.c Makefile | check-deps
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(BUILD)/pixels.flag: always | check-deps
	@mkdir -p $(@D)
	@$(if $(filter yes,$(PIXELS)),$(DEPS) pixels,:) > $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(PIXEL_OBJECTS): $(BUILD)/%.o: %.c Makefile $(BUILD)/pixels.flag
	@mkdir -p $(@D)
	$(COMPILE) $$(cat $(BUILD)/pixels.flag) -MMD -MP -c -o $@ $<

$(BUILD)/checked/%.o: %.c Makefile | check-deps
	@mkdir -p $(@D)
	$(COMPILE) -UNDEBUG -MMD -MP -c -o $@ $<

# The list changes when a page is added or removed, which no time stamp would show.
$(BUILD)/assets.list: always
	@mkdir -p $(@D)
	@echo '$(ASSETS)' | cmp -s - $@ || echo '$(ASSETS)' > $@

$(BUILD)/assets.c: src/embed.sh $(BUILD)/assets.list $(ASSETS)
	@sh src/embed.sh $(ASSETS) > $@

$(BUILD)/assets.o: $(BUILD)/assets.c | check-deps
	$(COMPILE) -c -o $@ $<

$(BUILD)/tests/unit/test_%: $(BUILD)/tests/unit/test_%.o $(BUILD)/tests/unit/oracle.o \
		$(CHECKED) $(BUILD)/libhfloor.a
	$(LINK) -o $@ $^ -lcmocka $(LIBRARIES)

$(BUILD)/tests/bench/%: $(BUILD)/tests/bench/%.o $(BUILD)/libhfloor.a
	$(LINK) -o $@ $^ $(LIBRARIES)

$(BUILD)/tests/prove/prove: $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/prove/*.c)) $(BUILD)/libhfloor.a
	$(LINK) -o $@ $^ $(LIBRARIES)

# SUITES picks among unit, commands, screen and browser, and terminals, which runs only if named.
test: $(BUILD)/hfloor $(UNIT_TESTS)
	@JOBS=$(JOBS_IN_FORCE) GNU_MAKE=$(MAKE_COMMAND) bash tests/run $(BUILD) $(SUITES)

# It needs `make deps EXTRA=prove`. ONLY picks statements, as in ONLY='2.8 short'.
prove: $(BUILD)/tests/prove/prove
	@$< $(ONLY)

bench: $(BUILD)/hfloor $(patsubst %.c,$(BUILD)/%,$(wildcard tests/bench/*.c))
	@bash tests/bench/run.sh $(BUILD)

# The picture at the top of the README. It needs `make deps EXTRA=terminals`.
screenshot: $(BUILD)/hfloor
	@bash tests/screenshot.sh $(BUILD) help/screenshot.png

# One build serves the next two goals. It has assertions, two sanitizers, and the counters that tell a
# fuzzer which code has run. src/math has no counters: it reads no text, and they would halve its speed.
SANITIZED := --no-print-directory BUILD=$(BUILD)/asan NDEBUG= CC=clang \
	CFLAGS='-O1 -g1 -Werror -fsanitize=address,undefined -fno-sanitize-recover=all' \
	COVERAGE=-fsanitize-coverage=inline-8bit-counters,pc-table

test-sanitized:
	@$(MAKE) $(SANITIZED) test

FUZZ_SECONDS ?= 120
# FUZZERS picks among commands and markup. They run side by side, for FUZZ_SECONDS.
FUZZERS ?= commands markup
fuzz: $(filter test-sanitized,$(MAKECMDGOALS))
	@$(MAKE) $(SANITIZED) $(FUZZERS:%=$(BUILD)/asan/fuzz-%)
	@bash tests/fuzz/run.sh $(BUILD)/asan $(FUZZ_SECONDS) $(FUZZERS)

$(BUILD)/fuzz-%: $(BUILD)/tests/fuzz/%.o $(BUILD)/libhfloor.a
	$(LINK) -fsanitize=fuzzer -o $@ $^ $(LIBRARIES)

# The quick checks start first, so that a slip in them is seen in seconds.
lint: lint-quickly $(C_FILES:%=tidy/%)

lint-quickly: | check-deps
	clang-format --dry-run --Werror $(C_FILES) $(HEADERS)
	shellcheck -x $(SCRIPTS)
	mandoc -T lint help/hfloor.1

# Without carets, clang does not count aloud the warnings that it hid in the system's headers.
tidy/%: % | check-deps
	$(call SAY,tidy,$<) clang-tidy --quiet $< -- -std=c11 -fno-caret-diagnostics -Iinclude \
		-DHFLOOR_VERSION='""' -DHFLOOR_PIXELS $(SYSTEM_FLAGS)

format:
	clang-format -i $(C_FILES) $(HEADERS)

PROGRAM = $(DESTDIR)$(PREFIX)/bin
MANUAL = $(DESTDIR)$(PREFIX)/share/man/man1
COMPLETION = $(DESTDIR)$(PREFIX)/share/bash-completion/completions

install: $(BUILD)/hfloor
	install -d "$(PROGRAM)" "$(MANUAL)" "$(COMPLETION)"
	install -m 755 $(BUILD)/hfloor "$(PROGRAM)/hfloor"
	install -m 644 help/hfloor.1 "$(MANUAL)/hfloor.1"
	install -m 644 help/hfloor.bash "$(COMPLETION)/hfloor"

uninstall:
	rm -f "$(PROGRAM)/hfloor" "$(MANUAL)/hfloor.1" "$(COMPLETION)/hfloor"

DIST := hfloor-$(VERSION)
dist:
	rm -rf $(BUILD)/$(DIST)
	mkdir -p $(BUILD)/$(DIST)
	cp -pR Makefile README.md LICENSE src include tests help .ci .clang-format .clang-tidy \
		$(BUILD)/$(DIST)
	tar -C $(BUILD) -czf $(BUILD)/$(DIST).tar.gz $(DIST)
	rm -rf $(BUILD)/$(DIST)

clean:
	rm -rf $(BUILD)

-include $(C_FILES:%.c=$(BUILD)/%.d) $(CHECKED:.o=.d)
