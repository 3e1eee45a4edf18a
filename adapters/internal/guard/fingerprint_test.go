package guard

import (
	"bytes"
	"encoding/hex"
	"net/http"
	"net/http/httptest"
	"net/url"
	"reflect"
	"testing"

	"github.com/codus-nullus/pbx-auth/adapters/internal/jsonbody"
)

func TestFingerprintKeepsItsFormBetweenReleases(t *testing.T) {
	digest := fingerprint(httptest.NewRequest(http.MethodPost, "/v1/topup?b=2&a=1", nil), []byte(`{"b": [true, null], "a": 50}`))
	// The SHA-256 of "POST""/v1/topup""a=1&b=2""json"{"a"5e1,"b"[true,null,],}
	if got := hex.EncodeToString(digest[:]); got != "0fb3c787ba91f23479d40ea6ab814c1e61fd67db2e1534a28146ca5edd1abb96" {
		t.Errorf("got %s: every retry across an upgrade would be a conflict", got)
	}
}

func TestRoutesThatDifferOnlyInAStrippedPrefixAreDifferent(t *testing.T) {
	charges, refunds := httptest.NewRequest(http.MethodPost, "/charges/1", nil), httptest.NewRequest(http.MethodPost, "/refunds/1", nil)
	charges.URL.Path, refunds.URL.Path = "/1", "/1"
	if fingerprint(charges, nil) == fingerprint(refunds, nil) {
		t.Error("they have one fingerprint")
	}
}

// FuzzFingerprint checks that two requests have one fingerprint exactly when each of their parts is the same.
func FuzzFingerprint(f *testing.F) {
	f.Add("/a", "x=1&y=2", []byte(`{"a":1,"b":2}`), "/a", "y=2&x=1", []byte(` {"b":2.0,"a":1}`))
	f.Add("/a", "x=1&x=2", []byte(`{}`), "/a", "x=2&x=1", []byte(`{}`))
	f.Add("/a", "", []byte(`[1]`), "/a", "", []byte(`[1e0,]`))
	f.Add("/a", "b", []byte(``), "/ab", "", []byte(``))
	f.Add("/a", "x=%zz", []byte("\xff"), "/a", "x=%zy", []byte("\xff"))
	f.Add("/a", "", []byte(`9007199254740993`), "/a", "", []byte(`9007199254740992`))
	f.Fuzz(func(t *testing.T, path1, query1 string, body1 []byte, path2, query2 string, body2 []byte) {
		values1, bad1 := url.ParseQuery(query1)
		values2, bad2 := url.ParseQuery(query2)
		sameQuery := query1 == query2 || (bad1 == nil && bad2 == nil && reflect.DeepEqual(values1, values2))
		value1, isJSON1 := jsonbody.Canonical(body1)
		value2, isJSON2 := jsonbody.Canonical(body2)
		sameBody := bytes.Equal(body1, body2) || (isJSON1 && isJSON2 && bytes.Equal(value1, value2))

		one := fingerprint(&http.Request{Method: http.MethodPost, URL: &url.URL{Path: path1, RawQuery: query1}}, body1)
		two := fingerprint(&http.Request{Method: http.MethodPost, URL: &url.URL{Path: path2, RawQuery: query2}}, body2)
		if want := path1 == path2 && sameQuery && sameBody; (one == two) != want {
			t.Errorf("the fingerprints match: %v, want %v", one == two, want)
		}
	})
}
