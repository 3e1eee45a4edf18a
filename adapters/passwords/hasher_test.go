package passwords

import (
	"os"
	"strings"
	"testing"

	"github.com/alexedwards/argon2id"
	"go.uber.org/goleak"
	"golang.org/x/crypto/bcrypt"

	"github.com/codus-nullus/pbx-auth/ports"
)

const password = "correct horse battery"

var tiny = Config{MemoryKiB: 64, Iterations: 1}

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func newHasher(t testing.TB, config Config) *Hasher {
	t.Helper()
	h, err := New(config)
	if err != nil {
		t.Fatal(err)
	}
	return h
}

func hashOf(t *testing.T, h *Hasher, typed string) string {
	t.Helper()
	hash, err := h.Hash(t.Context(), typed)
	if err != nil {
		t.Fatal(err)
	}
	return hash
}

func verify(t *testing.T, h *Hasher, typed, hash string) ports.Verdict {
	t.Helper()
	verdict, err := h.Verify(t.Context(), typed, hash)
	if err != nil {
		t.Fatal(err)
	}
	return verdict
}

// checksRun counts every hashing that Verify and Slowest have done.
func checksRun(h *Hasher) (checks int64) {
	for _, timing := range h.timings.byCost {
		checks += timing.checks
	}
	return checks
}

type vector struct{ system, password, hash string }

func importedVectors(t testing.TB) (vectors []vector) {
	t.Helper()
	file, err := os.ReadFile("testdata/imported.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(file)) {
		if fields := strings.Split(strings.TrimSpace(line), "\t"); line[0] != '#' {
			vectors = append(vectors, vector{fields[0], fields[1], fields[2]})
		}
	}
	return vectors
}

func TestDefaultSettingsDoNotFollowTheCPUCount(t *testing.T) {
	hash := hashOf(t, newHasher(t, Config{}), password)
	if !strings.HasPrefix(hash, "$argon2id$v=19$m=19456,t=2,p=1$") {
		t.Errorf("hash = %s", hash)
	}
}

func TestBadSettingsAreRefusedByName(t *testing.T) {
	for _, tc := range []struct {
		config Config
		want   string
	}{
		{Config{MemoryKiB: 7}, "memory"},
		{Config{MemoryKiB: 31, Parallelism: 4}, "memory"},
		{Config{MemoryKiB: 19456 << 10}, "memory"},
		{Config{Iterations: 1025}, "iterations"},
		{Config{Workers: -1}, "workers"},
		{Config{Queue: -1}, "queue"},
	} {
		if _, err := New(tc.config); err == nil || !strings.Contains(err.Error(), tc.want) {
			t.Errorf("New(%+v) = %v, want an error about %s", tc.config, err, tc.want)
		}
	}
}

func TestAHashIsSaltedAndMatchesOnlyTheWholePassword(t *testing.T) {
	h := newHasher(t, tiny)
	long := strings.Repeat("abcdefgh", 16)
	hash := hashOf(t, h, long)
	if hash == hashOf(t, h, long) {
		t.Error("two hashes of one password are the same")
	}
	if got := verify(t, h, long, hash); !got.Match || got.Stale || got.Checks != 1 {
		t.Errorf("the right password: %+v", got)
	}
	for _, wrong := range []string{long[:72], long + " ", strings.ToUpper(long), ""} {
		if got := verify(t, h, wrong, hash); got.Match || got.Stale {
			t.Errorf("%q: %+v", wrong, got)
		}
	}
}

func TestOnePasswordEncodedTwoWaysIsTheSame(t *testing.T) {
	h := newHasher(t, tiny)
	forms := []string{"slapta\u017eodis 12", "slaptaz\u030codis 12", "slapta\u017eodis \uff11\uff12"}
	for _, set := range forms {
		for _, typed := range forms {
			if got := verify(t, h, typed, hashOf(t, h, set)); !got.Match || got.Stale {
				t.Errorf("set %+q, typed %+q: %+v", set, typed, got)
			}
		}
	}
}

func TestAHashIsStaleWhenAnySettingHasRisen(t *testing.T) {
	hash := hashOf(t, newHasher(t, Config{MemoryKiB: 64, Iterations: 2, Parallelism: 2}), password)
	for config, stale := range map[Config]bool{
		{MemoryKiB: 64, Iterations: 2, Parallelism: 2}: false,
		{MemoryKiB: 32, Iterations: 1, Parallelism: 1}: false,
		{MemoryKiB: 65, Iterations: 2, Parallelism: 2}: true,
		{MemoryKiB: 32, Iterations: 3, Parallelism: 2}: true,
		{MemoryKiB: 64, Iterations: 2, Parallelism: 3}: true,
	} {
		h := newHasher(t, config)
		if got := verify(t, h, password, hash); !got.Match || got.Stale != stale {
			t.Errorf("%+v: %+v, want Stale = %t", config, got, stale)
		}
		if got := verify(t, h, "wrong", hash); got.Stale {
			t.Errorf("%+v: a wrong password is stale", config)
		}
	}
}

func TestAHashOfThePasswordAsTypedMatchesAndIsStale(t *testing.T) {
	const typed = "slaptaz\u030codis 12"
	hash, err := argon2id.CreateHash(typed, &argon2id.Params{Memory: 64, Iterations: 1, Parallelism: 1, SaltLength: 16, KeyLength: 32})
	if err != nil {
		t.Fatal(err)
	}
	if got := verify(t, newHasher(t, tiny), typed, hash); !got.Match || !got.Stale || got.Checks != 2 {
		t.Errorf("verdict = %+v", got)
	}
}

func TestTheEmptyHashCostsWhatAWrongPasswordCosts(t *testing.T) {
	for typed, checks := range map[string]int{"": 1, "plain": 1, "z\u030c": 2, "\xff": 1} {
		for _, hash := range []string{"", hashOf(t, newHasher(t, tiny), password)} {
			h := newHasher(t, tiny)
			got := verify(t, h, typed, hash)
			if ran := h.timings.of(h.own).checks; got.Match || got.Checks != checks || ran != int64(checks) {
				t.Errorf("%+q against %q: %+v after %d hashings, want %d", typed, hash, got, ran, checks)
			}
		}
	}
}

func TestHashesOfOtherSystemsAreChecked(t *testing.T) {
	fromGo, err := bcrypt.GenerateFromPassword([]byte(password), bcrypt.MinCost)
	if err != nil {
		t.Fatal(err)
	}
	h := newHasher(t, tiny)
	for _, v := range append(importedVectors(t), vector{"Go bcrypt", password, string(fromGo)}) {
		t.Run(v.system, func(t *testing.T) {
			// Only node-argon2 and PHP write what this service would, at higher settings.
			stale := !strings.HasPrefix(v.hash, "$argon2id$") || strings.HasPrefix(v.system, "argon2-cffi")
			if got := verify(t, h, v.password, v.hash); !got.Match || got.Stale != stale || got.Took <= 0 {
				t.Errorf("the right password: %+v, want Stale = %t", got, stale)
			}
			if verify(t, h, "x"+v.password, v.hash).Match {
				t.Error("a wrong password matches")
			}
		})
	}
}

func TestBcryptReads72BytesUnlessDjangoDigestedThePassword(t *testing.T) {
	h := newHasher(t, tiny)
	tried := 0
	for _, v := range importedVectors(t) {
		if len(v.password) > 72 {
			tried++
			want := !strings.HasPrefix(v.hash, "bcrypt_sha256")
			if got := verify(t, h, v.password[:72], v.hash).Match; got != want {
				t.Errorf("%s: the first 72 bytes match = %t", v.system, got)
			}
		}
	}
	if tried != 3 {
		t.Errorf("tried %d long passwords, want 3", tried)
	}
}

func TestArgon2IsReadInAnyOrderAndWithPadding(t *testing.T) {
	h := newHasher(t, tiny)
	fields := strings.Split(hashOf(t, h, password), "$")
	for _, parameters := range []string{"m=64,t=1,p=1", "m=64,p=1,t=1", "t=1,p=1,m=64"} {
		hash := "$argon2id$v=19$" + parameters + "$" + fields[4] + "==$" + fields[5] + "="
		if !verify(t, h, password, hash).Match {
			t.Errorf("%s does not match", hash)
		}
	}
}

func TestCommonKnowsTheListAndNothingElse(t *testing.T) {
	h := newHasher(t, tiny)
	for folded, want := range map[string]bool{
		"123qweasdzxc": true, "qwerty123456": true, "password1234": true, "mailcreated5240": true,
		"": false, "qwerty123456 ": false, "vidury lauko \u017eali\u0173 rugi\u0173": false,
	} {
		if got := h.Common(folded); got != want {
			t.Errorf("Common(%q) = %t", folded, got)
		}
	}
}

func TestTheCommonListIsWholeAndSorted(t *testing.T) {
	if len(commonList)%commonEntryBytes != 0 || len(commonList) < 12000*commonEntryBytes {
		t.Fatalf("the list has %d bytes", len(commonList))
	}
	for at := commonEntryBytes; at < len(commonList); at += commonEntryBytes {
		if commonList[at-commonEntryBytes:at] >= commonList[at:at+commonEntryBytes] {
			t.Fatalf("out of order at byte %d", at)
		}
	}
}
