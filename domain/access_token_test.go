package domain_test

import (
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestClaimsSpan900WholeSeconds(t *testing.T) {
	who := domain.Principal{UserID: uuid.New()}
	claims := domain.NewClaims(who, "key", at(999*time.Millisecond))
	if !claims.IssuedAt.Equal(at(0)) || !claims.ExpiresAt.Equal(at(900*time.Second)) || claims.KeyID != "key" || claims.Principal.UserID != who.UserID {
		t.Errorf("got %+v", claims)
	}
}

func TestAnAccessTokenAllowsForAFastIssuerButNotForALateHolder(t *testing.T) {
	claims := domain.NewClaims(domain.Principal{}, "key", at(0))
	for age, want := range map[time.Duration]error{
		-time.Minute - tick:    domain.ErrTokenInvalid,
		-time.Minute:           nil,
		-5 * time.Second:       nil,
		900*time.Second - tick: nil,
		900 * time.Second:      domain.ErrTokenExpired,
	} {
		wantErr(t, age.String(), claims.Check(at(age)), want)
	}
	wantErr(t, "no expiry", domain.Claims{}.Check(at(0)), domain.ErrTokenExpired)
}
