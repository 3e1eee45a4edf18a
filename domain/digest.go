package domain

import (
	"crypto/sha256"
	"crypto/subtle"
)

// Digest stands in for a secret wherever one is stored or looked up.
type Digest [sha256.Size]byte

// DigestOf hashes a random secret. It is not for passwords.
func DigestOf(secret string) Digest { return sha256.Sum256([]byte(secret)) }

// Equal compares in constant time.
func (d Digest) Equal(other Digest) bool { return subtle.ConstantTimeCompare(d[:], other[:]) == 1 }
