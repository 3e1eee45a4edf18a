package domain_test

import (
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

func challenge(t *testing.T) *domain.Challenge {
	t.Helper()
	c, err := domain.NewChallenge("id", member(domain.RoleAdmin), at(0))
	wantErr(t, "NewChallenge", err, nil)
	return &c
}

func TestOnlyActiveEnrolledStaffGetAChallenge(t *testing.T) {
	support := member(domain.RoleSupport)
	got, err := domain.NewChallenge("id", support, at(0))
	if err != nil || got.ID != domain.DigestOf("id") || got.UserID != support.User.ID {
		t.Errorf("got %+v, %v", got, err)
	}
	refused := shutOut(domain.RoleAdmin)
	refused["customer"] = member(domain.RoleCustomer)
	for why, m := range refused {
		_, err := domain.NewChallenge("id", m, at(0))
		wantErr(t, why, err, domain.ErrInvalidCredentials)
	}
}

func TestAChallengeLasts300SecondsAndALateOneSpendsNoCode(t *testing.T) {
	const limit = 300 * time.Second
	var factor domain.SecondFactor
	wantErr(t, "too late", challenge(t).Answer(&factor, shown(phone, limit), phone, at(limit)), domain.ErrChallengeInvalid)
	wantErr(t, "just in time", challenge(t).Answer(&factor, shown(phone, limit), phone, at(limit-tick)), nil)
}

func TestOneCodePassesOneChallenge(t *testing.T) {
	var factor domain.SecondFactor
	wantErr(t, "first", challenge(t).Answer(&factor, shown(phone, 0), phone, at(0)), nil)
	wantErr(t, "second", challenge(t).Answer(&factor, shown(phone, 0), phone, at(0)), domain.ErrTOTPInvalid)
}

func TestAChallengeDiesWithItsFifthWrongCode(t *testing.T) {
	for misses, want := range map[int]error{4: nil, 5: domain.ErrChallengeInvalid} {
		var factor domain.SecondFactor
		c := challenge(t)
		for range misses {
			wantErr(t, "a wrong code", c.Answer(&factor, wrongCode, phone, at(0)), domain.ErrTOTPInvalid)
		}
		wantErr(t, "the right code", c.Answer(&factor, shown(phone, 0), phone, at(0)), want)
	}
}

func TestTheUsersCountOutlivesChallenges(t *testing.T) {
	var factor domain.SecondFactor
	for range 2 {
		c := challenge(t)
		for range 5 {
			wantErr(t, "a wrong code", c.Answer(&factor, wrongCode, phone, at(0)), domain.ErrTOTPInvalid)
		}
	}
	third := challenge(t)
	wantErr(t, "a fresh challenge", third.Answer(&factor, shown(phone, 0), phone, at(0)), domain.ErrRateLimited)
	if third.Misses != 0 {
		t.Errorf("a code that was never checked counted as %d misses", third.Misses)
	}
}
