package jsonbody

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestReadStopsAtTheLimitWhateverTheLengthSays(t *testing.T) {
	sized := func(n int) io.Reader { return strings.NewReader(strings.Repeat("x", n)) }
	for name, c := range map[string]struct {
		body io.Reader
		want error
	}{
		"at the limit":  {sized(1024), nil},
		"over":          {sized(1025), domain.ErrTooLarge},
		"over, chunked": {io.MultiReader(sized(1025)), domain.ErrTooLarge},
		"a host's cap":  {http.MaxBytesReader(nil, io.NopCloser(sized(11)), 10), domain.ErrTooLarge},
		"cut short":     {iotest.ErrReader(io.ErrUnexpectedEOF), domain.ErrMalformed},
	} {
		if body, err := Read(httptest.NewRequest(http.MethodPost, "/", c.body), 1024); !errors.Is(err, c.want) || (err == nil && len(body) != 1024) {
			t.Errorf("%s: %d bytes, %v", name, len(body), err)
		}
	}
}

func TestObjectReadsWhatAWindowsEditorSaves(t *testing.T) {
	for name, body := range map[string]string{
		"UTF-8 with a mark": "\ufeff{\"a\":\"é\"}\r\n",
		"UTF-16 LE":         "\xff\xfe{\x00\"\x00a\x00\"\x00:\x00\"\x00\xe9\x00\"\x00}\x00",
		"UTF-16 BE":         "\xfe\xff\x00{\x00\"\x00a\x00\"\x00:\x00\"\x00\xe9\x00\"\x00}",
	} {
		if members, err := Object([]byte(body)); err != nil || string(members["a"]) != `"é"` {
			t.Errorf("%s: %s, %v", name, members, err)
		}
	}
}

func nested(depth int) string {
	return `{"a":` + strings.Repeat("[", depth-1) + strings.Repeat("]", depth-1) + `}`
}

func TestObjectNamesTheCauseAndQuotesNothing(t *testing.T) {
	for body, cause := range map[string]string{
		``:                    "must be a JSON object",
		`null`:                "must be a JSON object",
		`["hunter"]`:          "must be a JSON object",
		`{"a":hunter}`:        "at byte 6",
		`{} {}`:               "at byte 4",
		"{\"a\":\"caf\xe9\"}": "not UTF-8",
		"\xff\xfe{":           "marked as UTF-16",
		nested(maxDepth + 1):  "nested more than 32",
	} {
		if _, err := Object([]byte(body)); !errors.Is(err, domain.ErrMalformed) || !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), "'h'") {
			t.Errorf("%q: %v", body, err)
		}
	}
	for _, body := range []string{nested(maxDepth), `{"a":"\"` + strings.Repeat("[", 100) + `"}`} {
		if _, err := Object([]byte(body)); err != nil {
			t.Errorf("%q: %v", body, err)
		}
	}
}
