package verifier

import (
	"encoding/json"
	"testing"

	"github.com/go-jose/go-jose/v4"
	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func BenchmarkSeenToken(b *testing.B) {
	i := newIssuer(b)
	for range 10_000 {
		i.announce(domain.RevokedSession, uuid.New(), "")
	}
	v, token, ctx := i.verifier(), i.token(someone(domain.RoleCustomer)), b.Context()
	b.ReportAllocs()
	for b.Loop() {
		if _, err := v.Authenticate(ctx, token); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkBareJOSE is the least that a service does without this package: it sees no sign-out.
func BenchmarkBareJOSE(b *testing.B) {
	i := newIssuer(b)
	key, token := i.verifier().view.Load().keys[i.listed[0]], i.token(someone(domain.RoleCustomer))
	b.ReportAllocs()
	for b.Loop() {
		signed, err := jose.ParseSignedCompact(token, []jose.SignatureAlgorithm{jose.ES256})
		must(b, err)
		payload, err := signed.Verify(key)
		must(b, err)
		var claims struct{ Sub, Acc, Sid string }
		must(b, json.Unmarshal(payload, &claims))
	}
}
