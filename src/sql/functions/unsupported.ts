/** Functions that Spark has and the lab lacks, so that they are not taken for typing slips. */
import { NO_FILES, type SqlError, unsupported } from '../../plan/errors.ts';

const ADVICE = new Map([
  ['approx_count_distinct', 'Use count(DISTINCT x), which is exact.'],
  ['uuid', 'For a unique text key, use md5(string(id)).'],
]);

const PREFIXES =
  /^(aes|approx_top_k|bitmap|hll|kll|map|regr|schema_of|st|theta|time_from|time_to|tuple|variant|vector|xpath)_/;

const NAMES = `
  acosh aggregate approx_top_k array_append array_compact array_distinct array_except array_insert
  array_intersect array_position array_prepend array_remove array_repeat array_sort array_union
  arrays_overlap arrays_zip asinh assert_true atanh base64 bin binary bit_get bit_length collate collation
  collations conv convert_timezone corr cosh cot count_min_sketch covar_pop covar_samp crc32 csc
  current_catalog current_database current_path current_schema current_time current_timezone current_user
  dayname decode elt encode exists expm1 factorial filter find_in_set flatten forall from_avro from_csv
  from_json from_protobuf from_utc_timestamp from_xml get_json_object getbit histogram_numeric hypot
  inline inline_outer input_file_block_length input_file_block_start input_file_name is_valid_utf8
  is_valid_variant is_variant_null java_method json_array_length json_object_keys json_tuple kurtosis
  levenshtein listagg localtimestamp log1p luhn_check make_interval make_time make_timestamp_ltz
  make_timestamp_ntz make_valid_utf8 map mask measure mode monthname named_struct nanvl next_day
  nullifzero overlay parse_json parse_url percentile_cont percentile_disc python_worker_logs quote
  raise_error randn randstr reduce reflect regexp_count regexp_extract_all regexp_instr regexp_substr rint
  sec sentences session_user session_window shuffle sinh skewness slice soundex space sql_keywords stack
  str_to_map string_agg struct tanh time time_bucket time_diff time_trunc to_avro to_binary to_char to_csv
  to_json to_number to_protobuf to_time to_timestamp_ltz to_timestamp_ntz to_utc_timestamp to_varchar
  to_variant_object to_xml transform transform_keys transform_values try_aes_decrypt try_avg
  try_make_interval try_make_timestamp try_make_timestamp_ltz try_make_timestamp_ntz try_parse_json
  try_parse_url try_reflect try_sum try_to_binary try_to_date try_to_number try_to_time try_url_decode
  try_validate_utf8 try_variant_get unbase64 unhex uniform url_decode url_encode user validate_utf8
  version window window_time xpath zeroifnull zip_with
`
  .trim()
  .split(/\s+/);

/** Databricks' and DuckDB's ways to read files. */
export const FILE_READERS = /^(read_\w+|\w+_scan|glob|cloud_files)$/;

export function refusalFor(name: string): SqlError | undefined {
  if (FILE_READERS.test(name)) return unsupported(`the function \`${name}\``, NO_FILES);
  const isInSpark = ADVICE.has(name) || PREFIXES.test(name) || NAMES.includes(name);
  return isInSpark ? unsupported(`the function \`${name}\``, ADVICE.get(name)) : undefined;
}
