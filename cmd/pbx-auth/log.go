package main

import (
	"io"
	"sync"
	"time"
)

// logDelay is the longest that a line waits, and so the most that a kill -9 can lose.
const logDelay = 10 * time.Millisecond

// logWriter writes a lone line at once, and a stream of lines in batches: under
// load, a system call for each line costs as much as the database does.
type logWriter struct {
	mu       sync.Mutex
	out      io.Writer
	waiting  []byte
	batching bool
}

func (w *logWriter) Write(line []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.waiting = append(w.waiting, line...); !w.batching || len(w.waiting) > 64<<10 {
		w.flush()
	}
	if !w.batching {
		w.batching = true
		time.AfterFunc(logDelay, w.tick)
	}
	return len(line), nil
}

func (w *logWriter) tick() {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.batching = len(w.waiting) > 0; w.batching {
		w.flush()
		time.AfterFunc(logDelay, w.tick)
	}
}

// Flush writes what is waiting. Call it before the process ends.
func (w *logWriter) Flush() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.flush()
}

func (w *logWriter) flush() {
	_, _ = w.out.Write(w.waiting) // There is nowhere to report a failure to log.
	w.waiting = w.waiting[:0]
}
