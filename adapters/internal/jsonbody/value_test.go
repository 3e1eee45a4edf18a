package jsonbody

import (
	"bytes"
	"encoding/json"
	"maps"
	"math"
	"math/big"
	"regexp"
	"slices"
	"testing"
)

func TestIntegerTakesAnySpellingOfAWholeNumber(t *testing.T) {
	for raw, want := range map[string]int64{"5000": 5000, "5000.0": 5000, "5E+3": 5000, "50000e-1": 5000, "-0": 0, "-7": -7, "9223372036854775807": math.MaxInt64} {
		if got, ok := Integer(json.RawMessage(raw)); !ok || got != want {
			t.Errorf("%s: %d, %v", raw, got, ok)
		}
	}
	for _, raw := range []string{"", "0.5", `"5"`, "true", "null", "[0]", "9223372036854775808", "1e19", "1e999999999", "1e99999999999"} {
		if got, ok := Integer(json.RawMessage(raw)); ok {
			t.Errorf("%s: %d", raw, got)
		}
	}
}

// FuzzCanonical checks Canonical against a comparison in exact fractions.
func FuzzCanonical(f *testing.F) {
	for _, pair := range [][2]string{
		{`{"a":1,"b":[2,3]}`, "\ufeff{ \"b\": [2.0, 30e-1],\r\n\"a\": 1 }"}, {`"\u00e9\/"`, `"é/"`}, {`0`, `-0.0e5`},
		{`[1,2]`, `[2,1]`}, {`1`, `"1"`}, {`1`, `-1`}, {`10`, `1`}, {`0.1`, `0.10000000000000001`}, {`{"a":null}`, `{}`}, {`[]`, `{}`},
		{`["a","b"]`, `["a\",\"b"]`}, {`[[1],2]`, `[[1,2]]`}, {`null`, `"null"`}, {`{} x`, `{}`},
	} {
		f.Add([]byte(pair[0]), []byte(pair[1]))
	}
	hugeExponent := regexp.MustCompile(`[eE][-+]?\d{4}`)
	decode := func(t *testing.T, body []byte) (value any, canonical []byte) {
		canonical, ok := Canonical(body)
		text, err := Text(body)
		if isJSON := err == nil && json.Valid(text); ok != isJSON {
			t.Fatalf("%q is JSON: %v, want %v", body, ok, isJSON)
		}
		decoder := json.NewDecoder(bytes.NewReader(text))
		if decoder.UseNumber(); !ok || hugeExponent.Match(text) || decoder.Decode(&value) != nil {
			return nil, nil
		}
		return value, canonical
	}
	f.Fuzz(func(t *testing.T, a, b []byte) {
		valueA, formA := decode(t, a)
		valueB, formB := decode(t, b)
		if formA != nil && formB != nil && bytes.Equal(formA, formB) != sameValue(valueA, valueB) {
			t.Errorf("%q is %s, and %q is %s", a, formA, b, formB)
		}
	})
}

func sameValue(a, b any) bool {
	switch a := a.(type) {
	case map[string]any:
		b, ok := b.(map[string]any)
		return ok && maps.EqualFunc(a, b, sameValue)
	case []any:
		b, ok := b.([]any)
		return ok && slices.EqualFunc(a, b, sameValue)
	case json.Number:
		b, ok := b.(json.Number)
		x, _ := new(big.Rat).SetString(string(a))
		y, _ := new(big.Rat).SetString(string(b))
		return ok && x.Cmp(y) == 0
	}
	return a == b
}
