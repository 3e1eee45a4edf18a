package domain_test

import (
	"errors"
	"fmt"
	"io"
	"testing"

	"github.com/codus-nullus/pbx-auth/domain"
)

// Clients switch on these codes.
func TestEachRefusalHasItsPublishedCodeAndMatchesOnlyItself(t *testing.T) {
	refusals := map[string]*domain.Error{
		"auth.invalid_credentials":   domain.ErrInvalidCredentials,
		"auth.token_expired":         domain.ErrTokenExpired,
		"auth.token_invalid":         domain.ErrTokenInvalid,
		"auth.refresh_token_rotated": domain.ErrRefreshTokenRotated,
		"auth.magic_link_invalid":    domain.ErrLinkInvalid,
		"auth.challenge_invalid":     domain.ErrChallengeInvalid,
		"auth.totp_invalid":          domain.ErrTOTPInvalid,
		"auth.forbidden":             domain.ErrForbidden,
		"not_found":                  domain.ErrNotFound,
		"conflict":                   domain.ErrConflict,
		"validation.failed":          domain.ErrValidation,
		"subscription.tier_invalid":  domain.ErrTierInvalid,
		"request.malformed":          domain.ErrMalformed,
		"request.too_large":          domain.ErrTooLarge,
		"idempotency.key_required":   domain.ErrKeyRequired,
		"idempotency.conflict":       domain.ErrKeyConflict,
		"idempotency.in_progress":    domain.ErrInProgress,
		"rate_limited":               domain.ErrRateLimited,
		"unavailable":                domain.ErrUnavailable,
	}
	for code, err := range refusals {
		received := fmt.Errorf("calling: %w", &domain.Error{Code: code})
		for otherCode, other := range refusals {
			if errors.Is(received, other) != (code == otherCode) {
				t.Errorf("%s against %v: wrong match", code, other)
			}
		}
		if errors.Is(err, io.EOF) {
			t.Errorf("%s matches an error of another type", code)
		}
	}
}

func TestBecauseChangesOnlyTheDetailOfACopy(t *testing.T) {
	before := domain.ErrUnavailable.Detail
	err := domain.ErrUnavailable.Because("%d are waiting.", 3)
	if err.Error() != "unavailable: 3 are waiting." || err.RetryAfter != domain.ErrUnavailable.RetryAfter {
		t.Errorf("got %#v", err)
	}
	if domain.ErrUnavailable.Detail != before {
		t.Error("the shared error was changed")
	}
}

func TestJoinedChecksNameEachBadFieldOnceWithItsFirstReason(t *testing.T) {
	wantErr(t, "all passed", domain.JoinInvalid(nil, nil), nil)
	nested := domain.JoinInvalid(domain.Invalid("email", "is too long"), domain.Invalid("share", "must be 100%"))
	err := domain.JoinInvalid(domain.Invalid("email", "is required"), nil, nested)
	wantFields(t, "two failed", err, "email", "share")
	if detail := refusal(t, err).Detail; detail != "email is required; share must be 100%." {
		t.Errorf("the detail is %q", detail)
	}
}

func TestAnErrorThatNamesNoFieldWinsAJoin(t *testing.T) {
	for _, winner := range []error{domain.ErrUnavailable, io.EOF} {
		wantErr(t, "join", domain.JoinInvalid(domain.Invalid("email", "is required"), winner), winner)
	}
}
