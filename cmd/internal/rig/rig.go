// Package rig runs the real things around the binary, all on loopback: server
// processes, PostgreSQL, SMTP, a webhook receiver, and proxies that fail on demand.
package rig

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"net"
	"os"
	"os/signal"
	"slices"
	"strconv"
	"sync"
	"syscall"
	"time"
)

// patience bounds each wait for a process, generously enough for a loaded machine.
const patience = 90 * time.Second

// Rig owns what is started through it. A process needs one.
type Rig struct {
	// Dir is a scratch folder, which Close removes.
	Dir string

	signals chan os.Signal
	closing sync.Once

	mu     sync.Mutex
	undo   []func()
	ports  map[int]bool
	closed bool
}

// New returns an empty rig. An interrupt closes it and ends the process.
func New() (*Rig, error) {
	dir, err := os.MkdirTemp("", "pbx-auth-rig-")
	if err != nil {
		return nil, err
	}
	r := &Rig{Dir: dir, signals: make(chan os.Signal, 1), ports: map[int]bool{}}
	r.onClose(func() { _ = os.RemoveAll(dir) })
	signal.Notify(r.signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	go func() {
		if _, interrupted := <-r.signals; interrupted {
			r.Close()
			os.Exit(130)
		}
	}()
	return r, nil
}

// Close stops and removes everything, the newest first.
func (r *Rig) Close() {
	r.closing.Do(func() {
		r.mu.Lock()
		undo := r.undo
		r.closed = true
		r.mu.Unlock()
		for _, step := range slices.Backward(undo) {
			step()
		}
		signal.Stop(r.signals)
		close(r.signals)
	})
}

// onClose runs step at once if the rig has closed already.
func (r *Rig) onClose(step func()) {
	r.mu.Lock()
	closed := r.closed
	r.undo = append(r.undo, step)
	r.mu.Unlock()
	if closed {
		step()
	}
}

// FreeAddr returns a loopback host:port that nothing listens on. The port is below
// those of outgoing connections, so that none takes it while its owner restarts.
func (r *Rig) FreeAddr() (string, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for range 100 {
		port := 10000 + rand.IntN(10000) //nolint:gosec // Any free port will do.
		if r.ports[port] {
			continue
		}
		if listener, err := net.Listen("tcp", "127.0.0.1:"+strconv.Itoa(port)); err == nil {
			r.ports[port] = true
			return listener.Addr().String(), listener.Close()
		}
	}
	return "", errors.New("found no free port on loopback")
}

// Await polls until done says so, and otherwise names what did not happen in time.
func Await(what string, limit time.Duration, done func() bool) error {
	for deadline := time.Now().Add(limit); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			return fmt.Errorf("waited %s for %s", limit, what)
		}
	}
	return nil
}
