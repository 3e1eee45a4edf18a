package domain_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

// retirement is how long a key stays after its last signature: a token's life, and a minute for clocks.
const retirement = 16 * time.Minute

// ringOf returns a first key from a day ago, with the others rotated in ten seconds apart from the start.
func ringOf(first string, others ...string) domain.Keyring {
	ring := domain.Keyring{}.Rotate(domain.SigningKey{ID: first}, at(-day))
	for i, id := range others {
		ring = ring.Rotate(domain.SigningKey{ID: id}, at(time.Duration(i)*10*time.Second))
	}
	return ring
}

func revoke(t *testing.T, ring domain.Keyring, id string, d time.Duration) domain.Keyring {
	t.Helper()
	ring, err := ring.Revoke(id, domain.SigningKey{ID: "spare"}, at(d))
	wantErr(t, "Revoke", err, nil)
	return ring
}

// wantKeys checks which key signs at d, and which are accepted.
func wantKeys(t *testing.T, ring domain.Keyring, d time.Duration, signer, accepted string) {
	t.Helper()
	got := slices.DeleteFunc([]string{"a", "b", "c", "spare"}, func(id string) bool { return !ring.Accepts(id, at(d)) })
	if ring.Signer(at(d)) != signer || strings.Join(got, " ") != accepted {
		t.Errorf("at %s: %q signs and %v are accepted; want %q and [%s]", d, ring.Signer(at(d)), got, signer, accepted)
	}
}

func TestAFirstKeySignsAtOnceEvenForAClockThatIsBehind(t *testing.T) {
	wantKeys(t, nil, 0, "", "")
	for _, d := range []time.Duration{-day - time.Second, -day, 10 * year} {
		wantKeys(t, ringOf("a"), d, "a", "a")
	}
}

func TestARotatedKeyIsPublishedBeforeItSignsAndTheOldOneOutlivesItsTokens(t *testing.T) {
	ring := ringOf("a", "b")
	wantKeys(t, ring, 0, "a", "a b")
	wantKeys(t, ring, time.Minute-tick, "a", "a b")
	wantKeys(t, ring, time.Minute, "b", "a b")
	wantKeys(t, ring, time.Minute+retirement-tick, "b", "a b")
	wantKeys(t, ring, time.Minute+retirement, "b", "b")
}

func TestRotationsInQuickSuccessionTakeTheirTurns(t *testing.T) {
	ring := ringOf("a", "b", "c")
	wantKeys(t, ring, 70*time.Second-tick, "b", "a b c")
	wantKeys(t, ring, 70*time.Second, "c", "a b c")
	wantKeys(t, ring, time.Minute+retirement, "c", "b c")
	wantKeys(t, ring, 70*time.Second+retirement, "c", "c")
}

func TestRotatingDropsRetiredKeysAndPostponesNoRetirement(t *testing.T) {
	next := domain.SigningKey{ID: "c"}
	wantKeys(t, ringOf("a", "b").Rotate(next, at(10*time.Minute)), time.Minute+retirement, "c", "b c")
	if ring := ringOf("a", "b").Rotate(next, at(time.Minute+retirement)); len(ring) != 2 {
		t.Errorf("the ring still holds %+v", ring)
	}
}

func TestRevokingTheSignerPutsTheSpareInItsPlaceAtOnce(t *testing.T) {
	wantKeys(t, revoke(t, ringOf("a"), "a", 0), 0, "spare", "spare")

	beforeTheTurn := revoke(t, ringOf("a", "b"), "a", time.Second)
	wantKeys(t, beforeTheTurn, time.Second, "spare", "b spare")
	wantKeys(t, beforeTheTurn, time.Minute, "b", "b spare")
	wantKeys(t, beforeTheTurn, time.Minute+retirement, "b", "b")

	afterTheTurn := revoke(t, ringOf("a", "b"), "b", 2*time.Minute)
	wantKeys(t, afterTheTurn, 2*time.Minute, "spare", "a spare")
	wantKeys(t, afterTheTurn, time.Minute+retirement, "spare", "spare")
}

func TestRevokingAKeyThatDoesNotSignNeedsNoSpare(t *testing.T) {
	wantKeys(t, revoke(t, ringOf("a", "b"), "a", time.Minute), time.Minute, "b", "b")
	wantKeys(t, revoke(t, ringOf("a", "b"), "b", time.Second), year, "a", "a")

	middle := revoke(t, ringOf("a", "b", "c"), "b", 20*time.Second)
	wantKeys(t, middle, 70*time.Second-tick, "a", "a c")
	wantKeys(t, middle, 70*time.Second+retirement-tick, "c", "a c")
	wantKeys(t, middle, 70*time.Second+retirement, "c", "c")
}

func TestRevokingAnUnknownKeyIsRefused(t *testing.T) {
	_, err := ringOf("a").Revoke("b", domain.SigningKey{ID: "spare"}, at(0))
	wantErr(t, "Revoke", err, domain.ErrNotFound)
}

func TestNoSequenceOfRotationsAndRevocationsStrandsAGoodToken(t *testing.T) {
	pauses := []time.Duration{0, time.Second, time.Minute - tick, time.Minute, 5 * time.Minute, retirement}
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		ring, now := ringOf("first"), at(0)
		goodUntil, revoked := map[string]time.Time{}, map[string]bool{}
		for move := range 40 {
			// Requests in flight still read the ring that is being replaced.
			shared, before := ring, slices.Clone(ring)
			switch fresh := (domain.SigningKey{ID: strconv.Itoa(move)}); random.IntN(4) {
			case 0:
				ring = ring.Rotate(fresh, now)
			case 1:
				id := ring[random.IntN(len(ring))].ID
				ring, _ = ring.Revoke(id, fresh, now)
				revoked[id] = true
			default:
				now = now.Add(pauses[random.IntN(len(pauses))])
			}
			if !reflect.DeepEqual(shared, before) {
				t.Fatalf("seed %d, move %d: the ring changed in place", seed, move)
			}
			signer := ring.Signer(now)
			if !ring.Accepts(signer, now) {
				t.Fatalf("seed %d, move %d: the signer %q is not published", seed, move, signer)
			}
			goodUntil[signer] = now.Add(domain.AccessTTL)
			for id, until := range goodUntil {
				if now.Before(until) && ring.Accepts(id, now) == revoked[id] {
					t.Fatalf("seed %d, move %d: key %s, revoked %t, in %+v", seed, move, id, revoked[id], ring)
				}
			}
		}
	}
}
