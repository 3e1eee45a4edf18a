package domain_test

import (
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestARevocationNamesItsSubjectAndOutlivesEveryTokenBeforeIt(t *testing.T) {
	session, user := uuid.New(), member(domain.RoleSupport).User
	// The issuer's clock ran a minute ahead of the revoker's, and the verifier's runs a minute behind the feed's.
	last := domain.NewClaims(domain.Principal{}, "key", at(time.Minute))
	for got, want := range map[domain.Revocation]domain.Revocation{
		domain.RevokeSession(session, at(0)): {Kind: domain.RevokedSession, Subject: session},
		domain.RevokeRole(user, at(0)):       {Kind: domain.RevokedRole, Subject: user.ID, Role: domain.RoleSupport},
	} {
		wantErr(t, "once the entry is gone", last.Check(got.ExpiresAt.Add(-time.Minute)), domain.ErrTokenExpired)
		if want.ExpiresAt = got.ExpiresAt; got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}
