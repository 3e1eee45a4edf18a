package domain_test

import (
	"encoding/hex"
	"testing"

	"github.com/codus-nullus/pbx-auth/domain"
)

// Databases hold digests, so the function can never change. The value is the first example of FIPS 180.
func TestADigestIsSHA256(t *testing.T) {
	digest := domain.DigestOf("abc")
	if got := hex.EncodeToString(digest[:]); got != "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad" {
		t.Errorf("got %s", got)
	}
}

func TestDigestsAreEqualOnlyInEveryByte(t *testing.T) {
	digest := domain.DigestOf("abc")
	if !digest.Equal(domain.DigestOf("abc")) {
		t.Error("one secret has two digests")
	}
	for i := range digest {
		other := digest
		if other[i]++; digest.Equal(other) {
			t.Errorf("byte %d is ignored", i)
		}
	}
}
