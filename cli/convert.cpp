#include "cli/convert.hpp"

#include "core/encode/encoder.hpp"

namespace pride {

void convert(const Request& request, const Problem& problem, Signature& signature,
             const Verdict& verdict, Reporter& reporter) {
  Inventor inventor(signature);
  Workshop workshop(signature, inventor, kPreprocessing, verdict.stop_flag());
  const EncodedText encoded = encode(workshop, Statements(workshop, problem, WideAxioms::kKeep),
                                     {request.target.value(), request.lambdas});
  const std::string form = " ListOfFormulae for " + reporter.name() + '\n';
  const std::string caveat = encoded.is_lossless ? ""
                                                 : "% This encoding is sound but incomplete: its "
                                                   "proofs carry over, its models need not.\n";
  reporter.finish(Status::kSuccess,
                  caveat + "% SZS output start" + form + encoded.text + "% SZS output end" + form);
}

}  // namespace pride
