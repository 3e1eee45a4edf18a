package domain_test

import (
	"crypto/hmac"
	"crypto/sha256"
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

const (
	day  = 24 * time.Hour
	year = 365 * day
	// tick is the step between the two sides of an edge.
	tick = time.Nanosecond
)

// at returns the instant d after the one that every test starts from, where a TOTP step begins.
func at(d time.Duration) time.Time {
	return time.Date(2026, time.March, 1, 12, 0, 0, 0, time.UTC).Add(d)
}

// member returns an active user in an active account, enrolled if it is staff.
func member(role domain.Role) domain.Member {
	account := domain.Account{ID: uuid.New(), Status: domain.AccountActive}
	if role.Staff() {
		account.ID = domain.OperatorAccountID()
	}
	return domain.Member{Account: account, User: domain.User{
		ID: uuid.New(), AccountID: account.ID, Email: "user@example.com", PasswordHash: "hash",
		Role: role, Status: domain.UserActive, Enrolled: role.Staff(),
	}}
}

func macWith(key string) func([]byte) domain.Digest {
	return func(data []byte) domain.Digest {
		mac := hmac.New(sha256.New, []byte(key))
		mac.Write(data)
		return domain.Digest(mac.Sum(nil))
	}
}

// wantErr fails unless got matches want, which may be nil.
func wantErr(t *testing.T, what string, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Errorf("%s: got error %v, want %v", what, got, want)
	}
}

func refusal(t *testing.T, err error) *domain.Error {
	t.Helper()
	refused, ok := errors.AsType[*domain.Error](err)
	if !ok {
		t.Fatalf("got %v, want a refusal", err)
	}
	return refused
}

// wantFields fails unless err is a validation error about exactly these fields.
func wantFields(t *testing.T, what string, err error, names ...string) {
	t.Helper()
	if !errors.Is(err, domain.ErrValidation) {
		t.Errorf("%s: got error %v, want a refusal of %q", what, err, names)
		return
	}
	var got []string
	for _, field := range refusal(t, err).Fields {
		got = append(got, field.Name)
	}
	if !slices.Equal(got, names) {
		t.Errorf("%s: refused %q, want %q", what, got, names)
	}
}
