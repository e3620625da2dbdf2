add_subdirectory(limits)
add_subdirectory(questions)
pride_layer(engine
            USES pride_check pride_cooperation pride_coq pride_dependent pride_kripke pride_limits
                 pride_logics pride_output pride_questions pride_smtlib)
add_subdirectory(workers)
