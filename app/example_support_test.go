package app_test

import (
	"context"
	"log"
	"os"
	"slices"
	"testing"

	"github.com/codus-nullus/pbx-auth/domain"
)

// exampleInbox is a host's own mailer.
type exampleInbox chan domain.Mail

func (inbox exampleInbox) Send(ctx context.Context, mail domain.Mail) error {
	select {
	case inbox <- mail:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// exampleT stands in for the *testing.T that a test has and an example has not.
type exampleT struct {
	testing.TB
	cleanups []func()
}

func (t *exampleT) Helper()                           {}
func (t *exampleT) Cleanup(f func())                  { t.cleanups = append(t.cleanups, f) }
func (t *exampleT) Fatalf(format string, args ...any) { log.Panicf(format, args...) }

func (t *exampleT) TempDir() string {
	dir, err := os.MkdirTemp("", "example")
	if err != nil {
		panic(err)
	}
	t.Cleanup(func() { os.RemoveAll(dir) })
	return dir
}

func (t *exampleT) end() {
	for _, cleanup := range slices.Backward(t.cleanups) {
		cleanup()
	}
}
