package domain_test

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

const lease = 30 * time.Second

// keysByHeader maps a header to its key, or to "" when it has none.
func keysByHeader() map[string]string {
	longest := strings.Repeat("k", 255)
	return map[string]string{
		"abc": "abc", `"abc"`: "abc", "ABC": "ABC", "!~": "!~", `"`: `"`, `"abc`: `"abc`, `a\"b`: `a\"b`,
		`"a\"b\\c"`: `a"b\c`, `"\\\""`: `\"`, longest: longest, `"` + longest + `"`: longest,
		"": "", `""`: "", "a b": "", `"a b"`: "", `"a", "b"`: "", "a\tb": "", "a\x00": "", "a\x7f": "", "\u00e9": "", "\xff": "",
		longest + "k": "", `"` + longest + `k"`: "",
	}
}

func TestAKeyIs1To255VisibleCharactersBareOrQuoted(t *testing.T) {
	for header, want := range keysByHeader() {
		got, err := domain.ParseIdempotencyKey(header)
		if got != want || (err != nil) != (want == "") {
			t.Errorf("ParseIdempotencyKey(%q) = %q, %v; want %q", header, got, err, want)
		}
	}
}

func FuzzParseIdempotencyKey(f *testing.F) {
	for header := range keysByHeader() {
		f.Add(header)
	}
	visible := regexp.MustCompile(`^[!-~]{1,255}$`)
	f.Fuzz(func(t *testing.T, header string) {
		key, err := domain.ParseIdempotencyKey(header)
		if bare := visible.MatchString(header) && header[0] != '"'; bare && key != header {
			t.Errorf("the bare key %q became %q, %v", header, key, err)
		}
		if err != nil {
			wantErr(t, header, err, domain.ErrKeyRequired)
			return
		}
		quoted := `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(key) + `"`
		if again, err := domain.ParseIdempotencyKey(quoted); !visible.MatchString(key) || again != key {
			t.Errorf("%q gives %q, whose quoted form gives %q, %v", header, key, again, err)
		}
	})
}

func request(body string) domain.KeyedRequest {
	return domain.KeyedRequest{Key: "key", Fingerprint: domain.DigestOf(body)}
}

// hold claims the key for a new attempt, which must get to do the work.
func hold(t *testing.T, record *domain.IdempotencyRecord, body string, d time.Duration) uuid.UUID {
	t.Helper()
	attempt := uuid.New()
	if replay, err := record.Claim(request(body), attempt, lease, at(d)); replay || err != nil {
		t.Fatalf("at %s: replay %t, error %v; want the key", d, replay, err)
	}
	return attempt
}

func claimError(record *domain.IdempotencyRecord, body string, d time.Duration) error {
	_, err := record.Claim(request(body), uuid.New(), lease, at(d))
	return err
}

func TestAnAnswerIsReplayedFor24HoursThatNoReplayExtends(t *testing.T) {
	var record domain.IdempotencyRecord
	first := hold(t, &record, "body", -time.Second)
	wantErr(t, "Finish", record.Finish(first, []byte("answer"), at(0)), nil)
	for _, d := range []time.Duration{0, day - tick} {
		replay, err := record.Claim(request("body"), uuid.New(), lease, at(d))
		if !replay || err != nil || string(record.Answer) != "answer" {
			t.Errorf("at %s: replay %t of %q, error %v", d, replay, record.Answer, err)
		}
	}
	second := hold(t, &record, "body", day)
	if record.Answer != nil || record.OperationID != second {
		t.Errorf("the expired record lives on in %+v", record)
	}
}

func TestAnotherRequestUnderTheKeyConflictsUntilItExpires(t *testing.T) {
	var record domain.IdempotencyRecord
	first := hold(t, &record, "body", 0)
	wantErr(t, "while running", claimError(&record, "other", 0), domain.ErrKeyConflict)
	wantErr(t, "after the lease", claimError(&record, "other", lease), domain.ErrKeyConflict)
	wantErr(t, "Finish", record.Finish(first, []byte("answer"), at(lease)), nil)
	wantErr(t, "once answered", claimError(&record, "other", lease+day-tick), domain.ErrKeyConflict)
	hold(t, &record, "other", lease+day)
	wantErr(t, "the first request, now", claimError(&record, "body", lease+day), domain.ErrKeyConflict)
}

func TestALapsedLeaseIsTakenOverAndItsHolderFencedOff(t *testing.T) {
	var record domain.IdempotencyRecord
	first := hold(t, &record, "body", 0)
	operation := record.OperationID
	wantErr(t, "within the lease", claimError(&record, "body", lease-tick), domain.ErrInProgress)
	second := hold(t, &record, "body", lease)
	if record.OperationID != operation || operation == uuid.Nil {
		t.Errorf("the operation was %s and is %s", operation, record.OperationID)
	}
	wantErr(t, "the old holder renews", record.Renew(first, lease, at(lease)), domain.ErrInProgress)
	wantErr(t, "the old holder answers", record.Finish(first, []byte("stale"), at(lease)), domain.ErrInProgress)
	wantErr(t, "the new holder answers", record.Finish(second, []byte("answer"), at(lease)), nil)
	wantErr(t, "and again", record.Finish(second, []byte("another"), at(lease)), domain.ErrInProgress)
	if string(record.Answer) != "answer" {
		t.Errorf("the answer is %q", record.Answer)
	}
}

func TestAHolderMovesTheEndOfItsLeaseOrGivesItUp(t *testing.T) {
	var record domain.IdempotencyRecord
	first := hold(t, &record, "body", 0)
	wantErr(t, "Renew", record.Renew(first, lease, at(lease)), nil)
	wantErr(t, "within the new lease", claimError(&record, "body", 2*lease-tick), domain.ErrInProgress)
	second := hold(t, &record, "body", 2*lease)
	wantErr(t, "giving up", record.Renew(second, 0, at(2*lease)), nil)
	hold(t, &record, "body", 2*lease)
}
