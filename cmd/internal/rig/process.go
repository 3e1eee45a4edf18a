package rig

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"syscall"
	"time"
)

// process is a program that runs once at a time, with all its output in one file.
type process struct {
	logPath string
	// fatal ends the program at once.
	fatal syscall.Signal

	mu      sync.Mutex
	current *run
	retired bool
}

type run struct {
	*exec.Cmd
	exited chan struct{}
	// err may be read once exited is closed.
	err error
}

func (p *process) start(cmd *exec.Cmd, as *syscall.Credential) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.retired || (p.current != nil && p.current.alive()) {
		return errors.New("the process is running already, or its rig has closed")
	}
	log, err := os.OpenFile(p.logPath, os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o600)
	if err != nil {
		return err
	}
	defer log.Close()
	cmd.Stdout, cmd.Stderr = log, log
	// In a group of its own, it does not get the terminal's interrupt: the rig ends it, in order.
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Credential: as}
	dieWithParent(cmd.SysProcAttr, p.fatal)
	if err := cmd.Start(); err != nil {
		return err
	}
	r := &run{Cmd: cmd, exited: make(chan struct{})}
	go func() {
		r.err = cmd.Wait()
		close(r.exited)
	}()
	p.current = r
	return nil
}

func (r *run) alive() bool {
	select {
	case <-r.exited:
		return false
	default:
		return true
	}
}

func (p *process) latest() *run {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.current
}

// await waits until ready says so. If the program exits first, the error holds the end of its log.
func (p *process) await(ready func() bool) error {
	r := p.latest()
	name := filepath.Base(r.Path)
	err := Await(name+" to be ready", patience, func() bool { return !r.alive() || ready() })
	if !r.alive() {
		err = errors.Join(fmt.Errorf("%s exited", name), r.err)
	}
	if err != nil {
		log := p.Log()
		return fmt.Errorf("%w\n%s", err, log[max(0, len(log)-2000):])
	}
	return nil
}

// end signals the program, and returns how it exited.
func (p *process) end(signal syscall.Signal) error {
	r := p.latest()
	if r == nil {
		return nil
	}
	_ = r.Process.Signal(signal) // It fails only when the program has exited.
	select {
	case <-r.exited:
		return r.err
	case <-time.After(patience):
		return errors.Join(fmt.Errorf("%s ignored %q for %s", filepath.Base(r.Path), signal, patience), r.Process.Kill())
	}
}

// retire ends the program for good.
func (p *process) retire() {
	p.mu.Lock()
	p.retired = true
	p.mu.Unlock()
	_ = p.end(p.fatal)
}

// Running reports whether the program has started and not exited.
func (p *process) Running() bool {
	r := p.latest()
	return r != nil && r.alive()
}

// PID returns the process id of the latest start, or zero.
func (p *process) PID() int {
	if r := p.latest(); r != nil {
		return r.Process.Pid
	}
	return 0
}

// Log returns standard output and standard error of every start so far.
func (p *process) Log() string {
	text, _ := os.ReadFile(p.logPath) // There is no file before the first start.
	return string(text)
}
