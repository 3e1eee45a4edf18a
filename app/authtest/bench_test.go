package authtest_test

import (
	"testing"

	"github.com/codus-nullus/pbx-auth/app/authtest"
)

// scope ends each service with its round, and not with the benchmark.
type scope struct {
	testing.TB
	cleanups []func()
}

func (s *scope) Cleanup(f func()) { s.cleanups = append(s.cleanups, f) }

func (s *scope) end() {
	for i := len(s.cleanups) - 1; i >= 0; i-- {
		s.cleanups[i]()
	}
}

// BenchmarkNew includes stopping the service.
func BenchmarkNew(b *testing.B) {
	for b.Loop() {
		round := &scope{TB: b}
		authtest.New(round)
		round.end()
	}
}
