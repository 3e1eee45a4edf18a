package domain_test

import (
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestAWindowOpensWithItsFirstAttemptAndIsNeverExtended(t *testing.T) {
	var counter domain.Counter
	for _, c := range []struct {
		now  time.Duration
		want domain.Counter
	}{
		{0, domain.Counter{Count: 1, Until: at(time.Minute)}},
		{time.Minute - tick, domain.Counter{Count: 2, Until: at(time.Minute)}},
		{time.Minute, domain.Counter{Count: 1, Until: at(2 * time.Minute)}},
	} {
		if counter.Add(time.Minute, at(c.now)); counter != c.want {
			t.Errorf("at %s: got %+v, want %+v", c.now, counter, c.want)
		}
	}
}

func TestAFullWindowRefusesUntilItClosesAndSaysHowLong(t *testing.T) {
	counter := domain.Counter{Count: 3, Until: at(time.Minute)}
	wantErr(t, "below the limit", counter.Allow(4, at(0)), nil)
	wantErr(t, "just before it closes", counter.Allow(3, at(time.Minute-tick)), domain.ErrRateLimited)
	wantErr(t, "once closed", counter.Allow(3, at(time.Minute)), nil)
	if wait := refusal(t, counter.Allow(3, at(20*time.Second))).RetryAfter; wait != 40*time.Second {
		t.Errorf("told to wait %s", wait)
	}
	if domain.ErrRateLimited.RetryAfter != 0 {
		t.Error("the shared error was changed")
	}
}

func TestSignInsAreCappedBySourceByPairAndForStrangersByAddress(t *testing.T) {
	n := func(count int) domain.Counter { return domain.Counter{Count: count, Until: at(domain.SignInWindow)} }
	for name, c := range map[string]struct {
		failures domain.SignInFailures
		want     error
	}{
		"one short of every cap":     {domain.SignInFailures{BySource: n(99), ByAddressAndSource: n(9), ByAddress: n(29)}, nil},
		"a source trying many users": {domain.SignInFailures{BySource: n(100), KnownSource: true}, domain.ErrRateLimited},
		"a source trying one user":   {domain.SignInFailures{ByAddressAndSource: n(10), KnownSource: true}, domain.ErrRateLimited},
		"a stranger among many":      {domain.SignInFailures{ByAddress: n(30)}, domain.ErrRateLimited},
		"the owner among strangers":  {domain.SignInFailures{ByAddress: n(1000), KnownSource: true}, nil},
	} {
		wantErr(t, name, c.failures.Allow(at(15*time.Minute-tick)), c.want)
		wantErr(t, name+", after the window", c.failures.Allow(at(15*time.Minute)), nil)
	}
}

func TestOneStrangerCannotLockTheOwnerOutOfANewDevice(t *testing.T) {
	// The two windows may open at different times, so that one spans two of the other.
	stranger := domain.SignInFailures{ByAddressAndSource: domain.Counter{Until: at(time.Minute)}}
	refusals := 0
	for now := at(0); now.Before(at(2 * time.Hour)); now = now.Add(time.Second) {
		if stranger.Allow(now) != nil {
			refusals++
			continue
		}
		stranger.ByAddressAndSource.Add(domain.SignInWindow, now)
		stranger.ByAddress.Add(domain.SignInWindow, now)
		wantErr(t, "the owner", domain.SignInFailures{ByAddress: stranger.ByAddress}.Allow(now), nil)
	}
	if refusals == 0 {
		t.Error("the stranger was never refused")
	}
}
