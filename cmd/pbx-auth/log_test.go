package main

import (
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// writes keeps each write apart. Read it under the lock of the writer that it serves.
type writes []string

func (w *writes) Write(p []byte) (int, error) {
	*w = append(*w, string(p))
	return len(p), nil
}

func TestTheLogBatchesAStreamOfLinesAndLosesNone(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		var out writes
		logs := &logWriter{out: &out}
		write := func(lines ...string) {
			for _, line := range lines {
				_, _ = logs.Write([]byte(line))
			}
		}
		expect := func(when string, want ...string) {
			t.Helper()
			synctest.Wait()
			logs.mu.Lock()
			defer logs.mu.Unlock()
			if !slices.Equal(out, want) {
				t.Errorf("%s: wrote %.20q, want %.20q", when, out, want)
			}
			out = nil
		}

		write("a\n", "b\n", "c\n")
		expect("at once", "a\n")
		time.Sleep(logDelay)
		expect("after the delay", "b\nc\n")
		time.Sleep(logDelay)
		write("d\n")
		expect("after a quiet spell", "d\n")

		long := strings.Repeat("x", 64<<10) + "\n"
		write(long)
		expect("with a full buffer", long)
		write("e\n")
		logs.Flush()
		expect("at the end", "e\n")
	})
}
